/* Between a media reference, a path, and a name inside an archive. Each string that is returned is for
 * free(), and NULL when out of memory. */
#ifndef GM_PATHS_H
#define GM_PATHS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum gm_url_kind { GM_URL_PATH, GM_URL_OTHER_HOST, GM_URL_WEB } gm_url_kind;

/* For GM_URL_PATH, *path is the part of `url` that names a file, still escaped. */
gm_url_kind gm_url_classify(const char *url, const char **path);

/* Leaves %00 as it is. */
char *gm_url_decoded(const char *path);
char *gm_url_of_name(const char *name);

/* The first `size` bytes of `start`, then `end`. */
char *gm_path_join(const char *start, size_t size, const char *end);

/* Takes "./" and "folder/../" out of a relative path, in place. False if it climbs past its start. */
bool gm_path_simplify(char *path);

/* `path` as a name that no tool would unpack outside its folder: relative, in UTF-8, with slashes, and with
 * no "." or "..", drive or control code. Never empty. */
char *gm_safe_name(const char *path);

/* "media/ann.jpg" and 2 give "media/ann-2.jpg". */
char *gm_numbered_name(const char *name, uint64_t number);

/* Ignores the case of ASCII letters. */
bool gm_path_ends(const char *path, const char *suffix);

/* For "%.*s": how much of `name`, in whole characters, leaves room for the rest of an error's message. */
int gm_shown_size(const char *name);

#endif
