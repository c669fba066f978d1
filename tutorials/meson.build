lesson_needs = [draw_dep, simulate_dep, analysis_dep, gsl, openmp]
liblesson = static_library('lesson', 'common/lesson.c', 'common/samples.c', dependencies: lesson_needs)
lesson_dep = declare_dependency(link_with: liblesson, include_directories: '.', dependencies: lesson_needs)

tutorial_programs = []
foreach name, sources : {
  'ten-lines': ['01-one-event/ten_lines.c'],
  'steps': ['02-construction/steps.c'],
  'walk': ['03-walking-the-disc/walk.c'],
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

# A student's unfinished exercise must not stop the build, so only './run check' builds one.
lessons = [
  '01-one-event',
  '02-construction',
  '03-walking-the-disc',
  '04-distributions',
  '05-search',
  '06-reach',
  '07-w-mass',
  '08-taus-and-mystery',
  '09-own-events',
]
foreach index : range(lessons.length())
  number = (index + 1).to_string()
  checker = ['checks/check.c', 'checks/lesson_' + number + '.c']
  executable(
    'exercise-' + number,
    checker + [lessons[index] / 'exercises.c'],
    c_args: '-Wno-unused-parameter',
    dependencies: analysis_dep,
    build_by_default: false,
  )
  solution = 'solutions/lesson_' + number + '.c'
  if import('fs').exists(solution)
    test('solution-' + number, executable('solution-' + number, checker + [solution], dependencies: analysis_dep))
  endif
endforeach
