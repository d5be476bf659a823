#include "files/temporary.h"

#include "files/files.h"
#include "terminal/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_FILES = 4 };

static const int fatal_signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGPIPE,
                                    SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGVTALRM};

/* Changed only while the signals are held. */
static const char *volatile doomed[MOST_FILES];

static void remove_and_die(int number)
{
    for (size_t i = 0; i < MOST_FILES; i++)
        if (doomed[i])
            (void)unlink(doomed[i]);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void list_signals(sigset_t *set)
{
    (void)sigemptyset(set);
    for (size_t i = 0; i < COUNT(fatal_signals); i++)
        (void)sigaddset(set, fatal_signals[i]);
}

/* A signal that the parent ignores, as nohup does, stays ignored. */
static void catch_signals(void)
{
    struct sigaction action = {.sa_handler = remove_and_die};
    list_signals(&action.sa_mask);
    for (size_t i = 0; i < COUNT(fatal_signals); i++) {
        struct sigaction old;
        if (sigaction(fatal_signals[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            (void)sigaction(fatal_signals[i], &action, NULL);
    }
}

void signals_hold(sigset_t *before)
{
    sigset_t set;
    list_signals(&set);
    (void)sigprocmask(SIG_BLOCK, &set, before);
}

void signals_release(const sigset_t *before)
{
    int cause = errno;
    (void)sigprocmask(SIG_SETMASK, before, NULL);
    errno = cause;
}

int temporary_create(char *pattern)
{
    size_t slot = 0;
    while (slot < MOST_FILES && doomed[slot])
        slot++;
    if (slot == MOST_FILES) {
        errno = EMFILE;
        return -1;
    }
    sigset_t before;
    signals_hold(&before);
    catch_signals();
    int descriptor = mkstemp(pattern);
    if (descriptor >= 0)
        doomed[slot] = pattern;
    signals_release(&before);
    return descriptor;
}

void temporary_forget(const char *pattern)
{
    sigset_t before;
    signals_hold(&before);
    for (size_t i = 0; i < MOST_FILES; i++)
        if (doomed[i] == pattern)
            doomed[i] = NULL;
    signals_release(&before);
}

const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

int temporary_spool(void)
{
    const char *folder = temporary_folder();
    char *pattern = path_join(folder, strlen(folder), "/gedmend-XXXXXX");
    sigset_t before;
    signals_hold(&before);
    int descriptor = pattern ? mkstemp(pattern) : -1;
    if (descriptor >= 0)
        (void)unlink(pattern);
    signals_release(&before);
    if (descriptor < 0)
        complain("%s: cannot make a temporary file: %s; set TMPDIR to another folder", folder,
                 strerror(errno));
    free(pattern);
    return descriptor;
}

bool temporary_pass_on(int spool, const gedmend_sink *sink)
{
    char block[1 << 16];
    for (off_t position = 0;;) {
        const ssize_t got = pread(spool, block, sizeof block, position);
        if (got <= 0)
            return got == 0 || complain_errno(temporary_folder(), "read a temporary file");
        if (!sink->write(sink->context, block, (size_t)got))
            return false;
        position += got;
    }
}
