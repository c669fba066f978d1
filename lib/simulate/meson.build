libsimulate = library('mrc-simulate', 'cross_section.c', dependencies: [mrc_dep, support_dep])
simulate_dep = declare_dependency(link_with: libsimulate, dependencies: mrc_dep)
