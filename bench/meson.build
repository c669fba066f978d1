executable('bench-geometry', 'geometry.c', dependencies: [events_dep, support_dep])
if has_analysis
  executable('bench-simulate', 'simulate.c', dependencies: simulate_dep)
  executable('bench-pulls', 'pulls.c', dependencies: [analysis_dep, gsl])
  executable('bench-w-corners', 'w_corners.c', dependencies: [analysis_dep, gsl])
  executable('bench-mass-pulls', 'mass_pulls.c', dependencies: [analysis_dep, gsl])
  executable('bench-pair-pulls', 'pair_pulls.c', dependencies: [analysis_dep, gsl])
endif
if has_viewer_code
  executable('bench-viewer', 'viewer.c', dependencies: [viewer_dep, gsl])
endif
