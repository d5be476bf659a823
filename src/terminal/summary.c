#include "terminal/summary.h"

#include "terminal/terminal.h"

static bool show_piece(void *context, const gedmend_summary_piece *piece)
{
    static const style looks[] = {
        [GEDMEND_TONE_PLAIN] = PLAIN,    [GEDMEND_TONE_TITLE] = BOLD, [GEDMEND_TONE_GOOD] = GREEN,
        [GEDMEND_TONE_WARNING] = YELLOW, [GEDMEND_TONE_BAD] = RED,    [GEDMEND_TONE_HINT] = CYAN};
    (void)context;
    if (piece->topic == GEDMEND_TOPIC_REFUSAL)
        complain("%s", piece->text);
    else
        show(stderr, (size_t)piece->tone < COUNT(looks) ? looks[piece->tone] : PLAIN,
             piece->ends_line ? "%s\n" : "%s", piece->text);
    return true;
}

void summary_show(const gedmend_job *job, const gedmend_outcome *outcome)
{
    if (gedmend_job_summarize(job, outcome, show_piece, NULL) == GEDMEND_NO_MEMORY)
        complain("out of memory");
    (void)fflush(stderr);
}
