#include "support/number.h"
#include "harness/decays.h"
#include "harness/files.h"
#include "harness/test.h"

#include <inttypes.h>
#include <locale.h>
#include <stdio.h>

static double parsed(const char *text)
{
    double value = 0;
    return mrc_number_parse(text, strlen(text), &value) ? value : NAN;
}

TEST(numbers_in_c_and_fortran_forms)
{
    static const struct {
        const char *text;
        double value;
    } forms[] = {{"-.539E+04", -5390},
                 {"0.4371088E-004", 0.4371088e-4},
                 {"0.", 0},
                 {"+1.5D2", 150},
                 {"1d-2", 0.01},
                 {"0.1-100", 1e-101},
                 {"1e-400", 0},
                 {"9007199254740993", 9007199254740992.0}};
    for (size_t i = 0; i < MRC_COUNT(forms); i++) {
        EXPECT_NEAR(parsed(forms[i].text), forms[i].value, 0);
    }
}

TEST(what_is_no_number_is_refused)
{
    const char *const texts[] = {"", ".", "-", "1e", "1,5", "1.2.3", "0x10", "1 ", "e5", "****"};
    for (size_t i = 0; i < MRC_COUNT(texts); i++) {
        ck_assert_msg(isnan(parsed(texts[i])), "'%s' was read", texts[i]);
    }
    int64_t integer = 0;
    EXPECT(!mrc_integer_parse("99999999999999999999", 20, &integer));
    EXPECT(mrc_integer_parse("-13", 3, &integer) && integer == -13);
}

TEST(parsing_is_correctly_rounded)
{
    uint64_t seed = 40;
    for (int i = 0; i < 200000; i++) {
        char text[64];
        const double size = pow(10, random_between(&seed, -45, 30));
        snprintf(text, sizeof text, "%.*e", i % 24, size * random_between(&seed, -1, 1));
        if (i % 5 == 0) {
            snprintf(text, sizeof text, "%.*f", i % 29,
                     random_between(&seed, -1, 1) / (1 + i % 1000));
        } else if (i % 5 == 1) {
            // Halfway between two doubles, or just beside that.
            snprintf(text, sizeof text, "%llu.%03d",
                     (unsigned long long)(random_bits(&seed) >> 12 | 1ULL << 52), 499 + i % 3);
        }
        EXPECT_NEAR(parsed(text), strtod(text, NULL), 0);
    }
}

TEST(written_numbers_read_back_exactly)
{
    uint64_t seed = 41;
    for (int i = 0; i < 200000; i++) {
        const uint64_t bits = random_bits(&seed);
        double value = 0;
        memcpy(&value, &bits, sizeof value);
        const double ordinary = pow(10, random_between(&seed, -12, 16));
        const double kinds[] = {isfinite(value) ? value : 0, -ordinary, round(ordinary) / 1000,
                                exp2(i % 99 - 45)};
        value = kinds[i % 4];
        char text[mrc_number_size];
        const size_t length = mrc_number_format(value, text);
        EXPECT(length == strlen(text));
        EXPECT_NEAR(strtod(text, NULL), value, 0);

        char wanted[mrc_number_size] = "";
        for (int digits = 15; *wanted == '\0' || strtod(wanted, NULL) != value; digits++) {
            snprintf(wanted, sizeof wanted, "%.*g", digits, value);
        }
        // At a power of two the quick way may take a digit more than it needs.
        EXPECT(strcmp(text, wanted) == 0 || i % 4 == 3);
    }
}

TEST(a_decimal_comma_in_the_locale_changes_nothing)
{
    // The locale is made here, since few machines have one installed.
    write_file("comma", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\n"
                        "END LC_NUMERIC\n");
    shell("localedef -c -i ./comma ./with-comma");
    setenv("LOCPATH", replaced(shell("pwd").out, "\n", ""), 1);
    if (setlocale(LC_NUMERIC, "with-comma") == NULL) {
        ck_assert_msg(getenv("CI") == NULL, "localedef could not make a locale");
        return;
    }
    ck_assert_str_eq(text_of("%.1f", 0.5), "0,5");
    char text[mrc_number_size];
    mrc_number_format(0.1, text);
    ck_assert_str_eq(text, "0.1");
    EXPECT_NEAR(parsed("1.2345678901234567890123e-50"), 1.2345678901234567890123e-50, 0);
}

TEST(counts_are_written_as_printf_does)
{
    for (int bits = 0; bits <= 64; bits++) {
        const uint64_t count = bits < 64 ? (1ULL << bits) - 1 : UINT64_MAX;
        char text[mrc_number_size];
        ck_assert_uint_eq(mrc_count_format(count, text), strlen(text_of("%" PRIu64, count)));
        ck_assert_str_eq(text, text_of("%" PRIu64, count));
    }
}
