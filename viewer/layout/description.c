/* The page in words, for a screen reader. */
#include "layout/layout.h"
#include "state/challenges.h"
#include "state/steps.h"
#include "state/words.h"
#include "support/array.h"

#include <string.h>

MRC_PRINTF(2, 3) static void add_line(description *made, const char *format, ...)
{
    const size_t used = strlen(made->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made->text + used, sizeof made->text - used, format, arguments);
    va_end(arguments);
}

static void add_overlay(description *made, const view *state)
{
    layout places;
    layout_of(state, &places);
    const widget *pointed_at = layout_widget_at(&places, state->pointer);
    for (const widget *each = places.widgets; each < widgets_end(&places); each++) {
        if (each->owner == PART_OVERLAY && *each->label.text != '\0') {
            add_line(made, "%s%s%s%s\n", each == pointed_at ? "Chosen: " : "",
                     each->is_literal ? each->label.text : plain_text(each->label.text).text,
                     each->kind == WIDGET_KEY ? ": " : "",
                     each->kind == WIDGET_KEY ? plain_text(each->hint).text : "");
        }
    }
}

description view_description(const view *state)
{
    const mrc_scene *scene = &state->scene;
    const mrc_masses *masses = &scene->steps.masses;
    description made = {""};
    add_line(&made, "%.200s: %s.\n", view_title(state), view_event_name(state).text);
    if (scene->point.status == MRC_OK) {
        add_line(&made, "At φ = %s° and r = %s GeV: m_RC = %s GeV, m_LSP = %s GeV.\n",
                 mrc_fixed(state->phi * 180 / M_PI, 0).text, in_gev(state, state->r).text,
                 in_gev(state, scene->point.m_rc).text, in_gev(state, scene->point.m_lsp).text);
        add_line(&made, "Bounds: m_RC^min = %s GeV, m_RC^max = %s GeV, m_LSP^max = %s GeV.\n",
                 answer_in_gev(state, masses->m_rc_min).text,
                 answer_in_gev(state, masses->m_rc_max).text,
                 answer_in_gev(state, masses->m_lsp_max).text);
    } else {
        add_line(&made, "No disc. %s\n",
                 view_hides_answers(state) ? "" : mrc_scene_why_no_disc(scene).text);
    }
    if (state->motion.step > 0) {
        const step_text *words = &step_texts[state->motion.step - 1];
        add_line(&made, "Step %d, %s. %s %s\n", state->motion.step, words->name,
                 plain_text(words->short_sentence).text, plain_text(words->short_equation).text);
    }
    const yields left = view_yields(state);
    const bool is_counted = state->events->luminosity > 0 || cuts_in_use(&state->events->cuts) != 0;
    for (size_t i = 0; is_counted && i < left.count; i++) {
        add_line(&made, "%s = %s%s", plain_text(left.names[i]).text,
                 plain_text(left.values[i].text).text, i + 1 < left.count ? ", " : ".\n");
    }
    const bool has_message =
        state->overlay.kind == OVERLAY_MESSAGE || state->overlay.kind == OVERLAY_WARNINGS;
    const mrc_phrase banner = plain_text(banner_text(state));
    const char *const said[] = {banner.text, state->remark.text,
                                has_message ? message_text(state) : ""};
    for (size_t i = 0; i < MRC_COUNT(said); i++) {
        add_line(&made, "%s%s", said[i], *said[i] != '\0' ? "\n" : "");
    }
    add_overlay(&made, state);
    return made;
}
