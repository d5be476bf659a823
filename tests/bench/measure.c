/* Runs a command and writes its seconds and peak resident bytes to a file. Usage: measure FILE COMMAND...
 *
 * A child's peak counts the memory of the process that forked it, which Python's would swamp.
 */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { EXIT_CANNOT_RUN = 127, EXIT_SIGNALLED = 128 };

#ifdef __APPLE__
enum { MAXRSS_UNIT = 1 };
#else
enum { MAXRSS_UNIT = 1024 };
#endif

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return EXIT_CANNOT_RUN;

    double start = now();
    pid_t child = fork();
    if (child == 0) {
        execvp(argv[2], argv + 2);
        perror(argv[2]);
        _exit(EXIT_CANNOT_RUN);
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) != child)
        return EXIT_CANNOT_RUN;
    double seconds = now() - start;

    struct rusage usage;
    FILE *file = getrusage(RUSAGE_CHILDREN, &usage) == 0 ? fopen(argv[1], "w") : NULL;
    if (!file)
        return EXIT_CANNOT_RUN;
    int printed = fprintf(file, "%.9f %lld\n", seconds, (long long)usage.ru_maxrss * MAXRSS_UNIT);
    if (fclose(file) != 0 || printed < 0)
        return EXIT_CANNOT_RUN;
    return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNALLED + WTERMSIG(status);
}
