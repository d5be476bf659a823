/* gedmend rules: prints from the tables that conversions run on. */
#include "commands/commands.h"
#include "commands/options.h"
#include "commands/suggest.h"
#include "gedmend.h"

#include <string.h>

enum { LIST = 1, SHOW, EXPLAIN };

static const option options[] = {
    {LIST, 0, "list", NULL, "list the policies and the rules (the default)"},
    {SHOW, 0, "show", "NAME", "print a built-in policy, as YAML"},
    {EXPLAIN, 0, "explain", "RULE", "say what a rule does, with a before and after"},
    {0},
};

static const command rules_command = {
    "rules",
    "[--list | --show NAME | --explain RULE]",
    "Describes the rules, which make every change, and the built-in policies, which\n"
    "set them up. A rule's grade says how far it goes: respelled, changed or review.\n",
    options,
    "  gedmend rules\n"
    "  gedmend rules --explain date.swap-range\n"
    "  gedmend rules --show default > mine.yaml\n",
    "  0 done; 2 no such policy or rule\n",
};

typedef struct question {
    int action;
    const char *name;
} question;

static void take(void *context, int id, const char *value)
{
    question *asked = context;
    if (asked->action)
        usage_error(&rules_command, "give only one of --list, --show and --explain");
    *asked = (question){id, value};
}

static style grade_style(gedmend_grade grade)
{
    return grade == GEDMEND_REVIEW ? YELLOW : PLAIN;
}

/* A built-in policy opens with a comment that says what it is for. */
static void list_policy(const char *name, const char *yaml)
{
    const char *comment = yaml + strspn(yaml, "# ");
    show(stdout, CYAN, "  %-14s", name);
    show(stdout, PLAIN, " %.*s\n", (int)strcspn(comment, "\n"), comment);
}

static int list(void)
{
    const char *name = NULL;
    const char *yaml = NULL;
    show(stdout, BOLD, "Policies, for --rules and 'gedmend rules --show':\n");
    for (size_t i = 0; (name = gedmend_policy_builtin(i, &yaml)); i++)
        list_policy(name, yaml);

    size_t width = 0;
    for (size_t i = 0; gedmend_rule_at(i); i++)
        if (strlen(gedmend_rule_at(i)->name) > width)
            width = strlen(gedmend_rule_at(i)->name);
    (void)putchar('\n');
    show(stdout, BOLD, "Rules, for 'gedmend rules --explain':\n");
    for (size_t i = 0; gedmend_rule_at(i); i++) {
        const gedmend_rule *rule = gedmend_rule_at(i);
        show(stdout, CYAN, "  %-*s", (int)width, rule->name);
        show(stdout, grade_style(rule->grade), "  %-9s", gedmend_grade_name(rule->grade));
        show(stdout, PLAIN, "  %s\n", rule->summary);
    }
    return EXIT_DONE;
}

static int refuse_unknown(const char *kind, const suggestion *guess)
{
    if (guess->best)
        complain("no %s is named '%s'; did you mean '%s'?", kind, guess->typed, guess->best);
    else
        complain("no %s is named '%s'; 'gedmend rules' lists them", kind, guess->typed);
    return EXIT_TROUBLE;
}

static int show_policy(const char *wanted)
{
    suggestion guess = {.typed = wanted, .size = strlen(wanted)};
    const char *name = NULL;
    const char *yaml = NULL;
    for (size_t i = 0; (name = gedmend_policy_builtin(i, &yaml)); i++) {
        if (strcmp(name, wanted) == 0) {
            (void)fputs(yaml, stdout);
            return EXIT_DONE;
        }
        suggestion_offer(&guess, name);
    }
    return refuse_unknown("built-in policy", &guess);
}

static void show_example(const char *title, const char *lines)
{
    (void)putchar('\n');
    show(stdout, BOLD, "%s\n", title);
    if (!*lines)
        show(stdout, PLAIN, "  (nothing)\n");
    while (*lines) {
        size_t size = strcspn(lines, "\n");
        show(stdout, PLAIN, "  %.*s\n", (int)size, lines);
        lines += size + (lines[size] == '\n');
    }
}

static int explain(const char *name)
{
    const gedmend_rule *rule = gedmend_rule_named(name);
    if (!rule) {
        suggestion guess = {.typed = name, .size = strlen(name)};
        for (size_t i = 0; gedmend_rule_at(i); i++)
            suggestion_offer(&guess, gedmend_rule_at(i)->name);
        return refuse_unknown("rule", &guess);
    }
    show(stdout, CYAN, "%s", rule->name);
    show(stdout, grade_style(rule->grade), " (%s)\n", gedmend_grade_name(rule->grade));
    show(stdout, PLAIN, "%s\n", rule->summary);
    if (*rule->setting)
        show(stdout, PLAIN, "The example needs --set '%s'.\n", rule->setting);
    show_example("Before:", rule->before);
    show_example("After:", rule->after);
    return EXIT_DONE;
}

int rules_main(int argc, char **argv)
{
    question asked = {0};
    if (options_read(&rules_command, argc, argv, take, &asked) > 0)
        usage_error(&rules_command, "did you mean '--%s %s'?", strchr(argv[0], '.') ? "explain" : "show",
                    argv[0]);
    return asked.action == SHOW      ? show_policy(asked.name)
           : asked.action == EXPLAIN ? explain(asked.name)
                                     : list();
}
