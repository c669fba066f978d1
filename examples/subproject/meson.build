project('analysis', 'c')

# An installed mrc if there is one, or else subprojects/mrc.wrap.
mrc = dependency('mrc', fallback: 'mrc')
executable('analysis', 'analysis.c', dependencies: mrc)
