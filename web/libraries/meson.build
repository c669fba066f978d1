# What takes the place of the system's libraries in a browser.

# Random123 is headers alone. Its folder is linked here, since the rest of /usr/include would not do.
random123 = ''
foreach prefix : ['/usr', '/usr/local', '/opt/homebrew']
  if import('fs').is_dir(prefix / 'include/Random123')
    random123 = prefix / 'include/Random123'
  endif
endforeach
assert(random123 != '', 'the headers of Random123 are not installed')
run_command('ln', '-sfn', random123, meson.current_build_dir() / 'Random123', check: true)

web_libraries = declare_dependency(
  include_directories: [include_directories('.', is_system: true), include_directories('../..')],
  compile_args: ['-include', meson.current_source_dir() / 'random123_features.h'],
)
