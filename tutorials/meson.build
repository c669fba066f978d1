# A lesson sees only the installed headers, so that a student can take it home.
public_dep = declare_dependency(
  include_directories: [public_headers, include_directories('.')],
  dependencies: [plot_dep.partial_dependency(links: true, link_args: true), gsl, zlib, libm],
)
liblesson = static_library('lesson', 'common/lesson.c', 'common/samples.c', dependencies: public_dep)

tutorial_programs = []
foreach name, sources : {
  'ten-lines': ['01-one-event/ten_lines.c'],
  'boost': ['02-construction/boost.c'],
  'steps': ['02-construction/steps.c'],
  'walk': ['03-walking-the-disc/walk.c'],
  'edge': ['04-distributions/edge.c'],
  'distributions': ['04-distributions/distributions.c', 'figures/distributions.c'],
  'significance': ['05-search/significance.c'],
  'table': ['05-search/table.c', 'figures/table.c'],
  'threshold': ['06-reach/threshold.c'],
  'reach': ['06-reach/boxes.c', '06-reach/reach.c', 'figures/reach.c'],
  'one-bin': ['07-w-mass/one_bin.c'],
  'w-mass': ['07-w-mass/precision.c', '07-w-mass/proofs.c', '07-w-mass/setting.c', '07-w-mass/shifts.c', '07-w-mass/w_mass.c', 'figures/w_mass.c'],
  'tip': ['08-taus-and-mystery/tip.c'],
  'tau-mass': ['08-taus-and-mystery/tau_mass.c', 'figures/tau_mass.c'],
  'mystery': ['08-taus-and-mystery/mystery.c', '08-taus-and-mystery/unknown_pair.c', 'class/hand_out.c', 'class/marking.c', 'class/secret.c', 'class/sheet.c', 'figures/mystery.c'],
  'w-edges': ['09-own-events/w_edges.c'],
  'lep-stand-in': ['10-lep-tau/stand_in.c'],
  'lep-census': ['10-lep-tau/census.c'],
  'forest': ['11-beyond-cuts/examples.c', '11-beyond-cuts/forest.c', '11-beyond-cuts/tree.c'],
  'limit': ['11-beyond-cuts/limit.c'],
}
  tutorial_programs += executable(name, sources, link_with: liblesson, dependencies: public_dep)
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
  '10-lep-tau',
  '11-beyond-cuts',
]
libchecker = static_library('checker', 'checks/check.c', dependencies: public_dep)
checkers = []
foreach index : range(lessons.length())
  number = (index + 1).to_string()
  checker = declare_dependency(
    link_whole: [libchecker, static_library('checks-' + number, 'checks/lesson_' + number + '.c', dependencies: public_dep)],
    dependencies: public_dep,
  )
  checkers += checker
  executable(
    'exercise-' + number,
    lessons[index] / 'exercises.c',
    # A function without its header would compile, and then give nonsense.
    c_args: ['-Wno-unused-parameter', '-Wno-conversion', '-Werror=implicit-function-declaration'],
    dependencies: checker,
    build_by_default: false,
  )
  solution = 'solutions/lesson_' + number + '.c'
  if import('fs').exists(solution)
    test('solution-' + number, executable('solution-' + number, solution, dependencies: checker))
  endif
endforeach
if import('fs').exists('solutions/mystery.c')
  tutorial_programs += executable('solve-mystery', 'solutions/mystery.c', link_with: liblesson, dependencies: public_dep)
endif
