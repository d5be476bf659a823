#include "files/media.h"

#include "files/files.h"
#include "files/media_paths.h"
#include "terminal/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

enum { FIRST_NUMBER = 2, LONGEST_PATH = 4096 };

/* Passes on the result of an allocation. */
static void *needed(media *all, void *allocated)
{
    if (!allocated && !all->has_failed)
        complain("out of memory");
    all->has_failed |= !allocated;
    return allocated;
}

static const char *add(media *all, const char *path, uint64_t number, const origin *from)
{
    char *name = needed(all, safe_name(path));
    const char *given = name ? gedzip_add(all->pack, name, number, from) : NULL;
    all->has_failed |= !given;
    free(name);
    return given;
}

/* ---- From an archive ---- */

/* Entries that need no other name go first, so that none of theirs is taken. */
static void carry_entries(media *all, bool keep_their_names)
{
    const size_t base_size = strlen(all->base);
    for (zip_uint64_t i = 0; i < all->from->count && !all->has_failed; i++) {
        const char *name = archive_entry_name(all->from, i);
        const bool is_in_base = strncmp(name, all->base, base_size) == 0;
        name += is_in_base ? base_size : 0;
        char *safe = needed(all, safe_name(name));
        if (safe && archive_is_media(all->from, i) &&
            keep_their_names == (is_in_base && strcmp(safe, name) == 0))
            all->carried_names[i] =
                add(all, name, FIRST_NUMBER + i, &(origin){.carried = {.owner = all->from, .index = i}});
        free(safe);
    }
}

static bool carry_archive(media *all)
{
    const char *dataset = archive_entry_name(all->from, all->from->dataset.index);
    size_t size = strlen(dataset);
    while (size > 0 && !strchr("/\\", dataset[size - 1]))
        size--;
    if (!archive_is_within_limit(all->from))
        return false;
    all->base = needed(all, path_join(dataset, size, ""));
    all->carried_names = needed(all, calloc((size_t)all->from->count, sizeof *all->carried_names));
    if (all->has_failed)
        return false;
    carry_entries(all, true);
    carry_entries(all, false);
    return !all->has_failed;
}

/* Takes "./" and "folder/../" out of a relative path. False if it climbs past its start. */
static bool simplify(char *path)
{
    char *to = path;
    for (const char *part = path; *part;) {
        const size_t size = strcspn(part, "/");
        const size_t step = size + (part[size] == '/');
        const bool is_dots = size <= 2 && strspn(part, ".") == size;
        if (is_dots && size == 2) {
            if (to == path)
                return false;
            for (to--; to > path && to[-1] != '/';)
                to--;
        } else if (!is_dots) {
            memmove(to, part, step);
            to += step;
        }
        part += step;
    }
    *to = '\0';
    return true;
}

static const char *find_in_archive(media *all, const char *path)
{
    char *whole = needed(all, path_join(all->base, strlen(all->base), path));
    const zip_int64_t index = whole && simplify(whole) ? zip_name_locate(all->from->zip, whole, 0) : -1;
    free(whole);
    if (index >= 0)
        return all->carried_names[index];
    return gedzip_carries(all->pack, path) ? path : NULL; /* The entry had backslashes. */
}

/* ---- From folders ---- */

static bool allow_folder(media *all, const char *folder)
{
    struct stat facts;
    char *real = realpath(folder, NULL);
    if (!real)
        return complain_errno(folder, "take media from it");
    all->folders[all->folder_count++] = real;
    return (stat(real, &facts) == 0 && S_ISDIR(facts.st_mode)) ||
           complain("%s: --media-root needs a folder", folder);
}

/* The path of `real` from the allowed folder that holds it, or NULL. */
static const char *allowed_part(const media *all, const char *real)
{
    const char *part = NULL;
    for (size_t i = 0; i < all->folder_count && !part; i++)
        part = path_within(real, all->folders[i]);
    return part;
}

/* Judges a path that leads nowhere by how far it does lead, so that a report never tells which files exist
 * outside. Shortens `path`. */
static gedmend_media judge_absent(const media *all, char *path)
{
    for (char *slash; (slash = strrchr(path, '/')) != NULL;) {
        *slash = '\0';
        char *real = realpath(*path ? path : "/", NULL);
        const bool is_allowed = real && allowed_part(all, real);
        if (real) {
            free(real);
            return is_allowed ? GEDMEND_MEDIA_MISSING : GEDMEND_MEDIA_OUTSIDE;
        }
    }
    return GEDMEND_MEDIA_OUTSIDE;
}

/* A relative path that is fit for an archive stays the file's name there. */
static const char *add_file(media *all, const char *path, const origin *file)
{
    char *safe = needed(all, safe_name(path));
    const bool is_fit = safe && strcmp(safe, path) == 0;
    free(safe);
    return add(all, is_fit ? path : allowed_part(all, file->path), FIRST_NUMBER, file);
}

static gedmend_media find_from(media *all, const char *folder, const char *path, const char **name)
{
    char *start = needed(all, path_join(folder, strlen(folder), "/"));
    char *whole = start ? needed(all, path_beside(start, path)) : NULL;
    char *real = whole ? realpath(whole, NULL) : NULL;
    origin file = {.path = real};
    gedmend_media verdict = GEDMEND_MEDIA_MISSING;
    if (whole && !real)
        verdict = judge_absent(all, whole);
    else if (real && !allowed_part(all, real))
        verdict = GEDMEND_MEDIA_OUTSIDE;
    else if (real && lstat(real, &file.facts) == 0 && S_ISREG(file.facts.st_mode) && access(real, R_OK) == 0)
        *name = add_file(all, path, &file);
    free(start);
    free(whole);
    free(real);
    return verdict;
}

/* ---- References ---- */

/* Sets *name to the member that `path` means, or else returns why there is none. */
static gedmend_media find(media *all, const char *path, const char **name)
{
    const bool is_relative = path[0] != '/';
    gedmend_media verdict = all->from && is_relative ? GEDMEND_MEDIA_MISSING : GEDMEND_MEDIA_OUTSIDE;
    *name = all->from && is_relative ? find_in_archive(all, path) : NULL;
    for (size_t i = 0; i < all->folder_count && !*name; i++) {
        const gedmend_media found = find_from(all, all->folders[i], path, name);
        verdict = i == 0 || found == GEDMEND_MEDIA_OUTSIDE ? found : verdict;
    }
    return verdict;
}

gedmend_media media_take(void *context, const char *url, const char **new_url)
{
    media *all = context;
    const char *path = NULL;
    const url_kind kind = url_classify(url, &path);
    if (kind != URL_PATH || all->has_failed || strlen(path) > 3 * LONGEST_PATH)
        return kind == URL_WEB ? GEDMEND_MEDIA_KEPT : GEDMEND_MEDIA_OUTSIDE;
    char *decoded = needed(all, url_decoded(path));
    if (!decoded)
        return GEDMEND_MEDIA_KEPT;
    /* macOS decomposes the accents in a file's name, and a download may have "%20" in it. */
    char *spellings[] = {(char *)utf8proc_NFC((const utf8proc_uint8_t *)decoded),
                         (char *)utf8proc_NFD((const utf8proc_uint8_t *)decoded), strdup(path)};
    const char *name = NULL;
    gedmend_media verdict = find(all, decoded, &name);
    for (size_t i = 0; i < COUNT(spellings) && !name; i++)
        if (spellings[i] && strcmp(spellings[i], decoded) != 0)
            (void)find(all, spellings[i], &name);
    if (name && path == url && strcmp(name, decoded) == 0) {
        verdict = GEDMEND_MEDIA_KEPT;
    } else if (name) {
        free(all->replacement);
        *new_url = all->replacement = needed(all, url_of_name(name));
        verdict = all->replacement ? GEDMEND_MEDIA_PACKED : GEDMEND_MEDIA_KEPT;
    }
    for (size_t i = 0; i < COUNT(spellings); i++)
        free(spellings[i]);
    free(decoded);
    return verdict;
}

/* An archive is its own folder, and a stream has none. */
static bool allow_own_folder(media *all, const input *in)
{
    if (all->from || !in->path || path_descriptor(in->path) >= 0 || !S_ISREG(in->as_opened.st_mode))
        return true;
    char *folder = needed(all, path_beside(in->path, "."));
    const bool is_allowed = folder && allow_folder(all, folder);
    free(folder);
    return is_allowed;
}

bool media_begin(media *all, gedzip *pack, const input *in, const char *root)
{
    all->pack = pack;
    all->from = in->archive.zip ? &in->archive : NULL;
    return allow_own_folder(all, in) && (!root || allow_folder(all, root)) &&
           (!all->from || carry_archive(all));
}

void media_end(media *all)
{
    for (size_t i = 0; i < all->folder_count; i++)
        free(all->folders[i]);
    free(all->base);
    free(all->carried_names);
    free(all->replacement);
}
