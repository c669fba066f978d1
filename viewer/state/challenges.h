/* Three tasks that the viewer sets and judges. Each is judged on the event that is shown. */
#ifndef MRC_VIEWER_CHALLENGES_H
#define MRC_VIEWER_CHALLENGES_H

#include "state/view.h"

/* Asking for the present one again brings another event. */
void view_start_challenge(view *state, challenge which);

typedef enum answer { ANSWER_CHECK, ANSWER_YES, ANSWER_NO } answer;

void view_answer(view *state, answer given);

/* For the end of a drag: a solution is noticed, and anything else passed over. */
void view_notice_success(view *state);

const char *challenge_title(challenge which);

/* The task, what became of the last answer, or else the tip; in markup. */
const char *banner_text(const view *state);

#endif
