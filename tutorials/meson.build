first_disc = executable('first-disc', 'first-disc/first_disc.c', dependencies: [draw_dep, events_dep])
w_edges = executable('w-edges', 'w-edges/w_edges.c', dependencies: [draw_dep, events_dep])
