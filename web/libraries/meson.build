# What takes the place of the system's libraries in a browser.
web_libraries = declare_dependency(
  include_directories: [include_directories('.', is_system: true), include_directories('../..')],
)
