# The examples of the API reference. Each checks its own result.
test('api-examples', executable('api-examples', 'api.c', dependencies: events_dep))

examples = {'cuts': events_dep}
if has_analysis
  foreach name : ['simulate', 'histogram', 'search', 'optimiser', 'pile_up', 'templates', 'fit_w', 'fit_pair', 'fit_mass', 'sample']
    examples += {name: analysis_dep}
  endforeach
endif
if has_drawing
  examples += {'plot': plot_dep}
endif
foreach name, needs : examples
  test(
    'example-' + name,
    executable('example-' + name, name + '.c', dependencies: needs),
    env: {'OMP_WAIT_POLICY': 'passive'},
    workdir: meson.current_build_dir(),
    timeout: 300,
  )
endforeach
