harness_arguments = [
  '-DSOURCE_FOLDER="@0@"'.format(meson.project_source_root()),
  '-DBUILD_FOLDER="@0@"'.format(meson.project_build_root()),
]
libharness = static_library(
  'harness',
  'harness/decays.c',
  'harness/files.c',
  'harness/samples.c',
  'harness/test.c',
  c_args: harness_arguments,
  dependencies: [check, events_dep, support_dep],
)
harness_dep = declare_dependency(
  link_with: libharness,
  compile_args: harness_arguments,
  dependencies: [check, events_dep, support_dep],
)

suites = {
  'geometry': [['batch', 'bounds', 'degenerate', 'invariance', 'reference', 'steps'], []],
  'formulas': [['cross_section', 'significance'], []],
  'support': [['error', 'number', 'output_file'], []],
  'events': [['beams', 'columns', 'csv', 'cuts', 'hepmc', 'jets', 'lhe', 'selection', 'streams', 'tables', 'units', 'variables'], []],
}
programs = []
if has_analysis
  suites += {
    'analysis': [['dataset', 'histogram', 'pile_up', 'search', 'signs', 'templates'], [analysis_dep, gsl]],
    'fit': [['mass', 'pair', 'w'], [analysis_dep, gsl]],
    'simulate': [['amplitudes', 'events', 'radiation', 'rates', 'simulation'], simulate_dep],
  }
endif
if has_drawing
  suites += {'draw': [['figures', 'plots'], plot_dep]}
endif
if has_cli and has_drawing
  suites += {'cli': [
    ['added_columns', 'advice', 'beams', 'cases', 'cuts', 'explain', 'fit', 'fit_pair', 'fit_w', 'limits', 'masses',
     'output', 'plot', 'search', 'simulate', 'usage'],
    analysis_dep,
  ]}
  programs += mrc
endif
if has_cli and has_viewer
  suites += {'viewer': [
    ['controls', 'cuts', 'editing', 'histogram', 'links', 'loading', 'looks', 'program',
     'repainting', 'truth'],
    viewer_dep,
  ]}
  # Apart, since it is skipped where there is no Xvfb.
  suites += {'window': [['window'], viewer_dep]}
  programs += mrc_view
endif
if has_tutorials
  suites += {'tutorials': [['masses', 'search'], public_dep], 'mystery': [['class', 'practice'], []]}
  programs += tutorial_programs
endif
# These are nearly solutions, so a teacher may have removed them.
if has_tutorials and import('fs').is_dir('exercises')
  suites += {'exercises': [['wrong'], []]}
  libmistakes = static_library(
    'mistakes',
    ['exercises/mistake.c', 'exercises/geometry.c', 'exercises/statistics.c', 'exercises/data.c'],
    dependencies: public_dep,
  )
  foreach index : range(checkers.length())
    programs += executable('mistakes-@0@'.format(index + 1), link_whole: libmistakes, dependencies: checkers[index])
  endforeach
endif

foreach name, suite : suites
  sources = []
  foreach file : suite[0]
    sources += name / file + '.c'
  endforeach
  program = executable('test-' + name, sources, dependencies: [harness_dep, suite[1]])
  test(
    name,
    program,
    args: name,
    suite: name == 'tutorials' ? 'long' : 'short',
    depends: programs,
    # Suites run side by side, so a waiting thread should give its core up.
    env: {'OMP_WAIT_POLICY': 'passive'},
    priority: name == 'tutorials' ? 1 : 0,
    timeout: 1200,
  )
endforeach

if has_viewer_code
  subdir('web')
endif

if add_languages('cpp', required: false, native: false)
  from_cpp = executable(
    'test-from-cpp',
    'geometry/from_cpp.cpp',
    dependencies: [events_dep, dependency('threads')],
  )
  test('from-cpp', from_cpp)
endif

executable('dump-events', 'oracles/dump.c', dependencies: [events_dep, support_dep])

test('sources', find_program('python3'), args: files('sources.py'), suite: 'short')
