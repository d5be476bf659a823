/* Between a media reference, a path, and a name inside an archive. Each string that is returned is for
 * free(), and NULL when out of memory. */
#ifndef CLI_MEDIA_PATHS_H
#define CLI_MEDIA_PATHS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum url_kind { URL_PATH, URL_OTHER_HOST, URL_WEB } url_kind;

/* For URL_PATH, *path is the part of `url` that names a file, still escaped. */
url_kind url_classify(const char *url, const char **path);

/* Leaves %00 as it is. */
char *url_decoded(const char *path);
char *url_of_name(const char *name);

/* `path` as a name that no tool would unpack outside its folder: relative, in UTF-8, with slashes, and with
 * no "." or "..", drive or control code. Never empty. */
char *safe_name(const char *path);

/* "media/ann.jpg" and 2 give "media/ann-2.jpg". */
char *numbered_name(const char *name, uint64_t number);

/* The rest of `path` if it lies in `folder` or is that folder, else NULL. Both are results of realpath(). */
const char *path_within(const char *path, const char *folder);

#endif
