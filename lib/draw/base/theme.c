#include "draw/base/theme.h"

#include "draw/base/shape.h"
#include "support/array.h"

// clang-format off
#define RGB(hex) {((hex) >> 16) / 255.0, ((hex) >> 8 & 0xff) / 255.0, ((hex) & 0xff) / 255.0, 1}
// clang-format on

/* Darkened where a hue would be too pale for text on white. */
const mrc_theme mrc_theme_light = {
    .desk = RGB(0xe9ecf0),
    .paper = RGB(0xffffff),
    .ink = RGB(0x1b2028),
    .faint_ink = RGB(0x5c6673),
    .grid = RGB(0xdde1e7),
    .visible = RGB(0xc85200),
    .invisible = RGB(0x00825e),
    .parent = RGB(0xa83f80),
    .plane = RGB(0x0072b2),
    .truth = RGB(0xe69f00),
};

const mrc_theme mrc_theme_dark = {
    .desk = RGB(0x0d1015),
    .paper = RGB(0x1a1f27),
    .ink = RGB(0xeceff3),
    .faint_ink = RGB(0xa3adba),
    .grid = RGB(0x323a46),
    .visible = RGB(0xff9248),
    .invisible = RGB(0x35d0a0),
    .parent = RGB(0xeb9ccb),
    .plane = RGB(0x56b4e9),
    .truth = RGB(0xf0e442),
};

mrc_colour mrc_mix(mrc_colour from, mrc_colour to, double share)
{
    return (mrc_colour){
        from.red + share * (to.red - from.red),
        from.green + share * (to.green - from.green),
        from.blue + share * (to.blue - from.blue),
        from.alpha + share * (to.alpha - from.alpha),
    };
}

mrc_colour mrc_colour_map(double share)
{
    static const mrc_colour stops[] = {
        RGB(0x440154), RGB(0x482475), RGB(0x414487), RGB(0x355f8d), RGB(0x2a788e), RGB(0x21918c),
        RGB(0x22a884), RGB(0x44bf70), RGB(0x7ad151), RGB(0xbddf26), RGB(0xfde725),
    };
    const size_t gaps = MRC_COUNT(stops) - 1;
    const double place = mrc_clamp(share, 0, 1) * (double)gaps;
    const size_t below = place < (double)gaps ? (size_t)place : gaps - 1;
    return mrc_mix(stops[below], stops[below + 1], place - (double)below);
}
