#include "events/formats/csv/number.h"

#include "events/text/input.h"
#include "support/array.h"
#include "support/number.h"

#include <ctype.h>
#include <math.h>

enum { longest_number = 1024 };

static const char digits[] = "0123456789";

/* Copies the cell with typographic minus signs and spaces made plain, and without outer spaces. */
static bool make_ascii(const char *cell, char text[longest_number])
{
    static const struct {
        const char *fancy;
        char plain;
    } replacements[] = {
        {"\xe2\x88\x92", '-'}, {"\xe2\x80\x93", '-'}, {"\xe2\x80\xaf", ' '},  {"\xe2\x80\x89", ' '},
        {"\xc2\xa0", ' '},     {"\xa0", ' '},         {"\xe2\x80\x99", '\''},
    };
    size_t used = 0;
    while (*cell != '\0') {
        char c = *cell;
        size_t taken = 1;
        for (size_t i = 0; (unsigned char)c >= 0x80 && i < MRC_COUNT(replacements); i++) {
            if (mrc_starts_with(cell, replacements[i].fancy)) {
                c = replacements[i].plain;
                taken = strlen(replacements[i].fancy);
            }
        }
        if (used + 1 == longest_number) {
            return false;
        }
        if (c != ' ' || used > 0) {
            text[used++] = c;
        }
        cell += taken;
    }
    while (used > 0 && text[used - 1] == ' ') {
        used--;
    }
    text[used] = '\0';
    return true;
}

/* How many times `separator` and exactly three digits follow one another from `text` on. */
static size_t count_groups(const char *text, char separator)
{
    size_t groups = 0;
    for (; *text == separator && strspn(text + 1, digits) == 3; text += 4) {
        groups++;
    }
    return groups;
}

static void remove_separators(char *first, size_t groups)
{
    for (size_t i = 0; i < groups; i++, first += 3) {
        memmove(first, first + 1, strlen(first));
    }
}

mrc_csv_number mrc_csv_number_parse(const char *cell)
{
    // Most cells are plain, with too many decimals for the point to group thousands.
    const char *point = strchr(cell, '.');
    double value = 0;
    if (point != NULL && isdigit((unsigned char)point[1]) && isdigit((unsigned char)point[2]) &&
        isdigit((unsigned char)point[3]) && isdigit((unsigned char)point[4]) &&
        mrc_number_parse(cell, strlen(cell), &value)) {
        return (mrc_csv_number){value, true, '.', false};
    }
    mrc_csv_number number = {0};
    char text[longest_number];
    if (!make_ascii(cell, text)) {
        return number;
    }

    // Thousands: one to three digits, then groups of three.
    char *whole = text + (text[0] == '+' || text[0] == '-' ? 1 : 0);
    const size_t leading = strspn(whole, digits);
    const char separator = whole[leading];
    if (leading >= 1 && leading <= 3 && whole[0] != '0' && separator != '\0' &&
        strchr(".,' ", separator) != NULL) {
        const size_t groups = count_groups(whole + leading, separator);
        const char behind = whole[leading + 4 * groups];
        const bool could_be_decimal = separator == '.' || separator == ',';
        if (groups > 0 && behind == separator) {
            return number;
        }
        if (groups == 1 && could_be_decimal && behind != '.' && behind != ',') {
            number.ambiguous = behind == '\0';
        } else {
            remove_separators(whole + leading, groups);
        }
    }

    char *mark = strpbrk(text, ".,");
    if (mark != NULL) {
        number.decimal_mark = *mark;
        *mark = '.';
    }
    number.valid = mrc_number_parse(text, strlen(text), &number.value);
    return number;
}

bool mrc_csv_is_filler(double value)
{
    static const double fillers[] = {999,     999.9, 999.99, 9999,   9999.9,
                                     9999.99, 99999, 999999, 9999999};
    const double size = fabs(value);
    for (size_t i = 0; size >= fillers[0] && i < MRC_COUNT(fillers); i++) {
        // Stored in single precision, 999.9 comes back as 999.900024.
        if (size == fillers[i] ||
            (size < 1e5 && size != floor(size) && (float)size == (float)fillers[i])) {
            return true;
        }
    }
    return value == -99;
}

bool mrc_csv_is_filled_throughout(const double *values, size_t count)
{
    bool is_same = count >= 3 && values[0] <= 0;
    for (size_t i = 1; is_same && i < count; i++) {
        // A change of unit may have rounded them.
        is_same = fabs(values[i] - values[0]) <= -1e-12 * values[0];
    }
    return is_same;
}
