executable('bench-viewer', 'viewer.c', dependencies: [viewer_dep, dependency('gsl')])
