if has_cli
  install_man('man/mrc.1')
  foreach command : ['explain', 'fit', 'fit-pair', 'fit-w', 'masses', 'plot', 'search', 'simulate', 'variables']
    install_man('man/mrc-@0@.1'.format(command))
  endforeach
endif
if has_viewer
  install_man('man/mrc-view.1')
endif

if check.found()
  subdir('examples')
endif

if find_program('doxygen', required: get_option('docs')).found()
  custom_target(
    'site',
    output: 'html',
    command: [find_program('../tools/docs.sh'), meson.current_build_dir()],
    build_always_stale: true,
    install: true,
    install_dir: get_option('datadir') / 'doc/mrc',
  )
endif
