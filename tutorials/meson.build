tutorial_programs = [
  executable('w-edges', 'w-edges/w_edges.c', dependencies: [draw_dep, events_dep]),
]
