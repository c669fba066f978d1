/* What the C asks of the page. The JavaScript in page/ defines each under the rest of its name. */
#ifndef MRC_WEB_PAGE_H
#define MRC_WEB_PAGE_H

#include <stdbool.h>
#include <stdint.h>

/* Of a surface or an inflater that the page holds; 0 is none. */
typedef int page_handle;

/* 0xRRGGBBAA. */
typedef uint32_t page_colour;

/* drawing.js. A surface is a canvas element, or the text of an SVG file. */
page_handle page_new_surface(int width, int height, double scale, bool is_svg);
void page_free_surface(page_handle surface);
void page_show_surface(page_handle surface);
bool page_write_surface(page_handle surface, const char *path);
void page_copy_surface(page_handle to, page_handle from);

void page_move(page_handle surface, double x, double y);
void page_line(page_handle surface, double x, double y);
void page_curve(page_handle surface, double x1, double y1, double x2, double y2, double x,
                double y);
void page_turn(page_handle surface, double x, double y, double radius, double from, double to);
void page_close(page_handle surface);
void page_drop_path(page_handle surface);

/* These leave the path. The clip has the even-odd rule. */
void page_stroke(page_handle surface, page_colour colour, double width, double on, double off);
void page_fill(page_handle surface, page_colour colour, bool is_even_odd);
void page_save_and_clip(page_handle surface);

void page_save_and_turn_upright(page_handle surface, double x, double y);
void page_restore(page_handle surface);
void page_clear(page_handle surface, page_colour colour);

/* `reach` takes the four numbers of an mrc_reach. */
void page_measure_text(const char *text, double size, bool is_bold, bool is_variable,
                       double reach[4]);
void page_show_text(page_handle surface, const char *text, double size, bool is_bold,
                    bool is_variable, double x, double y, double scale, page_colour colour);

/* gzip.js. The counts go in as the room, and come out as what is left. The result is zlib's. */
page_handle page_new_inflater(int window_bits);
int page_inflate(page_handle inflater, const unsigned char *in, unsigned *in_count,
                 unsigned char *out, unsigned *out_count);
void page_reset_inflater(page_handle inflater);
void page_free_inflater(page_handle inflater);

/* requests.js */
void page_choose_file(bool is_background);
void page_copy_link(void);
void page_set_full_screen(bool is_full);

#endif
