/* A row for each panel: its constant, its name in flags and links, and how many of the sample's
 * variables it plots. All else about it is NAME_panel, in panels/NAME.c. */
#ifndef MRC_VIEWER_PANELS_LIST_H
#define MRC_VIEWER_PANELS_LIST_H

#define PANELS(ROW)                                                                                \
    ROW(PART_COLLISION, collision, 0)                                                              \
    ROW(PART_SPACE, space, 0)                                                                      \
    ROW(PART_DISC, disc, 0)                                                                        \
    ROW(PART_CURVES, curves, 0)                                                                    \
    ROW(PART_REGION, region, 0)                                                                    \
    ROW(PART_HISTOGRAM, histogram, 1)                                                              \
    ROW(PART_SCATTER, scatter, 2)

#define ROW_CONSTANT(constant, name, axes) constant,
#define ROW_AXES(constant, name, axes) axes,
#define ROW_CHOICE(constant, name, axes) "|" #name
#define ROW_IN_PROSE(constant, name, axes) #name ", "
#define PANEL_NAMES (&PANELS(ROW_CHOICE)[1])

#endif
