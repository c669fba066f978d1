#include "link.h"

#include "data/presets.h"
#include "panels/panel.h"
#include "state/editing.h"
#include "support/number.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

typedef struct writer {
    FILE *stream;
    bool is_link, has_begun;
} writer;

static void write_value(const writer *out, const char *text)
{
    const char *safe = out->is_link ? LETTERS_AND_DIGITS "-_.,:" : LETTERS_AND_DIGITS "-_.,:/=+";
    const bool is_quoted = !out->is_link && text[strspn(text, safe)] != '\0';
    (void)fputs(is_quoted ? "'" : "", out->stream);
    for (; *text != '\0'; text++) {
        if (out->is_link && strchr(safe, *text) == NULL) {
            (void)fprintf(out->stream, "%%%02X", (unsigned char)*text);
        } else if (*text == '\'') {
            (void)fputs("'\\''", out->stream);
        } else {
            (void)fputc(*text, out->stream);
        }
    }
    (void)fputs(is_quoted ? "'" : "", out->stream);
}

/* `value` is NULL for a switch. */
static void put(writer *out, bool is_needed, const char *flag, const char *value)
{
    if (!is_needed) {
        return;
    }
    const char *joint = out->has_begun ? "&" : "";
    (void)fprintf(out->stream, "%s%s", out->is_link ? joint : " --", flag);
    out->has_begun = true;
    if (value != NULL) {
        (void)fputc(out->is_link ? '=' : ' ', out->stream);
        write_value(out, value);
    }
}

static mrc_phrase exactly(double value)
{
    mrc_phrase number;
    mrc_number_format(value + 0, number.text);
    return number;
}

static mrc_phrase four(mrc_vec4 p)
{
    return mrc_phrase_of("%s,%s,%s,%s", exactly(p.e).text, exactly(p.px).text, exactly(p.py).text,
                         exactly(p.pz).text);
}

static void put_selection(writer *out, const sample *events)
{
    const mrc_selection *plain = &events->chosen.plain;
    const choice usual =
        events->path != NULL ? choice_of(mrc_selection_default()) : preset_choice(events->preset);
    put(out, plain->visible != usual.plain.visible && plain->visible != MRC_VISIBLE_PARENTS,
        "visible", word_in(VISIBLE_NAMES, (int)plain->visible).text);
    put(out, plain->missing == MRC_MISSING_TRUTH, "missing", "truth");
    for (setting each = 0; each < setting_count; each++) {
        char texts[2][longest_text];
        choice_text(&events->chosen, each, texts[0]);
        choice_text(&usual, each, texts[1]);
        put(out, *texts[0] != '\0' && strcmp(texts[0], texts[1]) != 0, setting_flag(each),
            texts[0]);
    }
}

static void put_cuts(writer *out, const view *state)
{
    const sample *events = state->events;
    const cut_list *own = &state->samples.preselection;
    const bool keeps_own = cuts_have_all(&events->cuts, own, cuts_in_use(own));
    put(out, !keeps_own, "no-preselection", NULL);
    for (const cut *each = events->cuts.slots; each < events->cuts.slots + new_slot; each++) {
        if (each->test != NULL) {
            put(out, !keeps_own || !cuts_have(own, each->test->text), "cut", each->test->text);
        }
    }
    put(out, events->cuts.prior != state->prior && cuts_in_use(&events->cuts) != 0, "cut-prior",
        exactly(events->cuts.prior).text);
}

static void put_weights(writer *out, const sample *events)
{
    for (size_t i = 0; !out->is_link && i < events->background_count; i++) {
        const sample *layer = events->backgrounds[i];
        char text[longest_text + sizeof(mrc_phrase)];
        if (layer->path != NULL) {
            snprintf(text, sizeof text, "%s%s%s", layer->path,
                     layer->dataset.sample.cross_section > 0 ? ":" : "",
                     layer->dataset.sample.cross_section > 0
                         ? exactly(layer->dataset.sample.cross_section).text
                         : "");
            put(out, true, "background", text);
        }
    }
    put(out, events->luminosity != (events->background_count > 0 ? usual_luminosity : 0), "lumi",
        exactly(events->luminosity).text);
    put(out, events->dataset.sample.cross_section > 0, "cross-section",
        exactly(events->dataset.sample.cross_section).text);
    put(out, events->systematic != usual_systematic, "systematic",
        exactly(events->systematic).text);
}

static void put_own_event(writer *out, const view *state)
{
    const draft own = view_draft_to_change(state);
    const bool is_thrown = own.seed > 0;
    put(out, !is_thrown, "va", four(own.objects[OBJECT_A]).text);
    put(out, !is_thrown, "vb", four(own.objects[OBJECT_B]).text);
    put(out, is_thrown, "throw",
        mrc_phrase_of("%s:%s", exactly(own.m_parent).text, exactly(own.m_invisible).text).text);
    put(out, is_thrown, "seed", mrc_phrase_of("%" PRIu64, own.seed).text);
    put(out, true, "photon", four(own.objects[OBJECT_RECOIL]).text);
    put(out, true, "total", four(own.total).text);
}

static void put_events(writer *out, const view *state)
{
    const sample *events = state->events;
    const bool can_name_sample = events->path == NULL || !out->is_link;
    if (events->path == NULL) {
        put(out, true, "preset", preset_name(events->preset));
    } else if (can_name_sample) {
        (void)fputc(' ', out->stream);
        write_value(out, events->path);
    }
    const bool can_name_event =
        can_name_sample && state->at.layer == 0 && !view_draft(state)->is_own;
    if (can_name_sample) {
        put(out, can_name_event && events->count > 1, "event",
            mrc_phrase_of("%zu", state->at.index + 1).text);
        put_selection(out, events);
        put_cuts(out, state);
        put_weights(out, events);
    }
    if (!can_name_event) {
        put_own_event(out, state);
    }
}

static void put_panels(writer *out, const view *state)
{
    const unsigned panels = state->page.is_compact ? state->panels.pair : state->panels.on_desk;
    const event_counts *counts = &state->counts;
    bool has_histogram = view_shows(state, view_plot(state));
    // These flags bring up a panel, so the list must say which there are.
    bool needs_list = state->pile.size > 0 || state->viewpoint > 0;
    mrc_phrase names = {""};
    for (part each = 0; each < panel_count; each++) {
        needs_list = needs_list || (part_turns(each) && is_turned_or_zoomed(state->cameras[each]));
        if ((panels & PANEL(each)) != 0) {
            has_histogram = has_histogram || panel_axes(each) > 0;
            names = mrc_phrase_of("%s%s%s", names.text, *names.text != '\0' ? "," : "",
                                  word_in(PANEL_NAMES, (int)each).text);
        }
    }
    put(out, state->panels.are_chosen || needs_list, "panels", names.text);
    put(out, state->panels.enlarged != PART_NONE, "panel",
        word_in(PANEL_NAMES, (int)state->panels.enlarged).text);
    put(out, state->page.is_compact ? state->sidebar.is_open : state->sidebar.tab != TAB_POINT,
        "tab", word_in(TAB_NAMES, (int)state->sidebar.tab).text);
    put(out, state->viewpoint > 0, "view", word_in(VIEWPOINT_NAMES, state->viewpoint).text);
    // Only for a picture that is in sight, since the flag would bring it up.
    for (part each = panel_count; each-- > 0;) {
        const mrc_camera camera = state->cameras[each];
        const turning by = turning_of(camera);
        put(out, part_turns(each) && view_shows(state, each) && is_turned_or_zoomed(camera),
            panel_of(each)->turn_flag,
            mrc_phrase_of("%.4g:%.4g:%.4g", by.around * 180 / M_PI, by.up * 180 / M_PI, by.zoom)
                .text);
    }
    put(out, has_histogram && counts->shown[0].which != 0, "variable",
        variable_name(counts->shown[0].which));
    put(out, counts->is_paired, "against", variable_name(counts->shown[1].which));
    put(out, has_histogram && state->panels.are_logarithmic, "log", NULL);
}

static void put_all(writer *out, const view *state)
{
    (void)fputs(out->is_link ? "" : "mrc-view", out->stream);
    put_events(out, state);
    put(out, true, "phi", mrc_phrase_of("%.6g", state->phi * 180 / M_PI).text);
    // On the rim, a rounded radius would give the invisible a mass.
    const bool is_on_rim = state->r >= state->scene.steps.disc.oa;
    put(out, state->scene.point.status == MRC_OK, "r",
        is_on_rim ? exactly(state->r).text : mrc_phrase_of("%.6g", state->r).text);
    put(out, state->prior > 0, "m-invisible", exactly(state->prior).text);
    put(out, state->shows_truth, "truth", NULL);
    put(out, state->motion.step > 0, "step", exactly(state->motion.step).text);
    put(out, state->task.challenge != CHALLENGE_NONE, "challenge",
        exactly(state->task.challenge).text);
    put(out, state->pile.size > 0, "pile-up", exactly(floor(state->pile.size)).text);
    put(out, state->pile.size > 0 && state->pile.is_whole, "whole-pile", NULL);
    put_panels(out, state);
    put(out, state->page.is_dark, "theme", "dark");
    put(out, state->page.is_presenting, "present", NULL);
    put(out, state->page.is_presenting && state->page.is_revealed, "reveal", NULL);
    put(out, state->page.is_bare, "bare", NULL);
}

/* p_miss stands in for the beams, which need not be equal or meet head on. */
static void write_event(writer *out, const view *state)
{
    const draft own = view_draft_to_change(state);
    const mrc_event event =
        state->scene.why_not_selected == NULL ? state->scene.event : draft_event(&own).event;
    (void)fprintf(out->stream,
                  "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,r_e,r_px,r_py,r_pz,miss_e,miss_px,miss_py,"
                  "miss_pz\n%s,%s,%s,%s\n",
                  four(event.visible_a).text, four(event.visible_b).text,
                  four(own.objects[OBJECT_RECOIL]).text, four(event.missing).text);
}

static void write_region(writer *out, const view *state)
{
    const sample *events = state->events;
    const mrc_visible visible = events->chosen.plain.visible;
    (void)fputs("# For: mrc search FILE --regions THIS", out->stream);
    put(out, events->cuts.prior > 0, "m-invisible", exactly(events->cuts.prior).text);
    put_selection(out, events);
    (void)fprintf(out->stream, "\nsystematic = %s\n", exactly(events->systematic).text);
    if (visible != MRC_VISIBLE_PARENTS) {
        (void)fprintf(out->stream, "visible = %s\n", word_in(VISIBLE_NAMES, (int)visible).text);
    }
    (void)fputs("\n[mine]\n", out->stream);
    for (const cut *each = events->cuts.slots; each < events->cuts.slots + new_slot; each++) {
        if (each->test != NULL) {
            (void)fprintf(out->stream, "%s\n", each->test->text);
        }
    }
}

static char *text_from(void (*write)(writer *, const view *), const view *state, bool is_link)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream == NULL) {
        return NULL;
    }
    write(&(writer){stream, .is_link = is_link}, state);
    const bool has_failed = ferror(stream) != 0;
    if (fclose(stream) != 0 || has_failed) {
        free(text);
        return NULL;
    }
    return text;
}

char *view_link(const view *state)
{
    return text_from(put_all, state, true);
}

char *view_command(const view *state)
{
    return text_from(put_all, state, false);
}

char *view_saved_text(const view *state, const char *extension)
{
    return text_from(strcmp(extension, "csv") == 0 ? write_event : write_region, state, false);
}
