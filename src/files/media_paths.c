#include "files/media_paths.h"

#include "files/files.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define DIGITS "0123456789"

static bool starts(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

url_kind url_classify(const char *url, const char **path)
{
    static const char *const this_host[] = {"file://localhost/", "file:///"};
    *path = url;
    for (size_t i = 0; i < sizeof this_host / sizeof *this_host; i++)
        if (starts(url, this_host[i])) {
            *path = url + strlen(this_host[i]) - 1;
            return URL_PATH;
        }
    if (starts(url, "file://"))
        return URL_OTHER_HOST;
    if (starts(url, "file:"))
        *path = url + strlen("file:");
    return starts(url, "http://") || starts(url, "https://") || starts(url, "ftp://") ? URL_WEB : URL_PATH;
}

/* The byte that an escape at the start of `text` stands for, or 0. */
static char escaped_byte(const char *text)
{
    if (text[0] != '%' || !text[1])
        return 0;
    const char digits[] = {text[1], text[2], '\0'};
    return (char)(strspn(digits, DIGITS "ABCDEFabcdef") == 2 ? strtol(digits, NULL, 16) : 0);
}

char *url_decoded(const char *path)
{
    char *decoded = calloc(strlen(path) + 1, 1);
    for (char *to = decoded; to && *path; to++) {
        const char byte = escaped_byte(path);
        *to = (char)(byte ? byte : *path);
        path += byte ? 3 : 1;
    }
    return decoded;
}

char *url_of_name(const char *name)
{
    char *url = calloc(strlen(name) + 1, 3);
    for (char *to = url; to && *name; name++)
        if (strchr(LETTERS DIGITS "/-._~", *name))
            *to++ = *name;
        else
            to += snprintf(to, sizeof "%00", "%%%02X", (unsigned char)*name);
    return url;
}

/* Returns the end of the copy, which is no longer than the part. */
static char *copy_part(char *to, const char *part, size_t size)
{
    for (size_t at = 0; at < size;) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length =
            utf8proc_iterate((const utf8proc_uint8_t *)part + at, (utf8proc_ssize_t)(size - at), &code);
        if (length > 0 && utf8proc_category(code) != UTF8PROC_CATEGORY_CC)
            to += utf8proc_encode_char(code, (utf8proc_uint8_t *)to);
        else
            *to++ = '_';
        at += length > 0 ? (size_t)length : 1;
    }
    return to;
}

char *safe_name(const char *path)
{
    char *const name = malloc(strlen(path) + 2);
    char *to = name;
    if (!name)
        return NULL;
    for (size_t size = 0; *path; path += size + (path[size] != '\0')) {
        size = strcspn(path, "/\\");
        if (size <= 2 && strspn(path, ".") == size)
            continue;
        if (to > name)
            *to++ = '/';
        to = copy_part(to, path, size);
    }
    if (to == name)
        *to++ = '_';
    *to = '\0';
    if (name[1] == ':')
        name[1] = '_';
    return name;
}

char *numbered_name(const char *name, uint64_t number)
{
    const char *dot = strrchr(path_last_part(name), '.');
    const size_t size = strlen(name) + sizeof "-18446744073709551615";
    const size_t stem = dot ? (size_t)(dot - name) : strlen(name);
    char *numbered = malloc(size);
    if (numbered)
        (void)snprintf(numbered, size, "%.*s-%" PRIu64 "%s", (int)stem, name, number, name + stem);
    return numbered;
}

const char *path_within(const char *path, const char *folder)
{
    const size_t size = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    if (strncmp(path, folder, size) != 0 || (path[size] != '/' && path[size] != '\0'))
        return NULL;
    return path + size + (path[size] == '/');
}
