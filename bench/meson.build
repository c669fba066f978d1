executable('bench-viewer', 'viewer.c', dependencies: [viewer_dep, dependency('gsl')])
executable('bench-simulate', 'simulate.c', dependencies: simulate_dep)
