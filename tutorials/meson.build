lesson_needs = [draw_dep, simulate_dep, analysis_dep, gsl, openmp]
liblesson = static_library('lesson', 'common/lesson.c', 'common/samples.c', dependencies: lesson_needs)
lesson_dep = declare_dependency(link_with: liblesson, include_directories: '.', dependencies: lesson_needs)

tutorial_programs = []
foreach name, sources : {
  'distributions': ['04-distributions/distributions.c'],
  'table': ['05-search/table.c'],
  'reach': ['06-reach/boxes.c', '06-reach/figure.c', '06-reach/reach.c'],
  'w-mass': ['07-w-mass/figures.c', '07-w-mass/limit.c', '07-w-mass/proofs.c', '07-w-mass/shifts.c', '07-w-mass/w_mass.c'],
  'tau-mass': ['08-taus-and-mystery/tau_mass.c'],
  'mystery': ['08-taus-and-mystery/mystery.c', '08-taus-and-mystery/pair_fit.c', '08-taus-and-mystery/pair_samples.c'],
  'w-edges': ['09-own-events/w_edges.c'],
}
  tutorial_programs += executable(name, sources, dependencies: lesson_dep)
endforeach
