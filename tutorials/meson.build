tutorial_programs = [
  executable('first-disc', 'first-disc/first_disc.c', dependencies: [draw_dep, events_dep]),
  executable('w-edges', 'w-edges/w_edges.c', dependencies: [draw_dep, events_dep]),
]
