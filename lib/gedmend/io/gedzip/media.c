#include "io/gedzip/media.h"

#include <stdlib.h>
#include <utf8proc.h>

#include "io/gedzip/paths.h"
#include "support/percent.h"

enum { FIRST_NUMBER = 2, LONGEST_PATH = 4096 };

static bool has_failed(const gm_media *media)
{
    return media->writer->error.status != GEDMEND_OK;
}

static void *needed(const gm_media *media, void *allocated)
{
    return gm_zip_writer_needs(media->writer, allocated);
}

static const char *add(const gm_media *media, const char *path, uint64_t number, const gm_origin *origin)
{
    char *name = needed(media, gm_safe_name(path));
    const char *given = name ? gm_zip_writer_add(media->writer, name, number, origin) : NULL;
    free(name);
    return given;
}

/* ---- From an archive ---- */

/* Entries that need no other name go first, so that none of theirs is taken. */
static void carry_entries(gm_media *media, bool keep_their_names)
{
    const size_t base_size = strlen(media->base);
    for (zip_uint64_t i = 0; i < media->archive->count && !has_failed(media); i++) {
        const char *name = gm_archive_entry_name(media->archive, i);
        const bool is_in_base = strncmp(name, media->base, base_size) == 0;
        name += is_in_base ? base_size : 0;
        char *safe = needed(media, gm_safe_name(name));
        if (safe && gm_archive_is_media(media->archive, i) &&
            keep_their_names == (is_in_base && strcmp(safe, name) == 0))
            media->carried_names[i] = add(media, name, FIRST_NUMBER + i,
                                          &(gm_origin){.carried = {.owner = media->archive, .index = i}});
        free(safe);
    }
}

void gm_media_carry(gm_media *media, gedmend_archive *archive)
{
    const char *dataset = gm_archive_entry_name(archive, archive->dataset.index);
    size_t size = strlen(dataset);
    while (size > 0 && !gm_is_one_of(dataset[size - 1], "/\\"))
        size--;
    if (gm_archive_check_size(archive, &media->writer->error) != GEDMEND_OK)
        return;
    media->archive = archive;
    media->base = needed(media, gm_path_join(dataset, size, ""));
    media->carried_names = needed(media, calloc((size_t)archive->count, sizeof *media->carried_names));
    if (!media->base || !media->carried_names)
        return;
    carry_entries(media, true);
    carry_entries(media, false);
}

static const char *find_in_archive(const gm_media *media, const char *path)
{
    char *whole = needed(media, gm_path_join(media->base, strlen(media->base), path));
    const zip_int64_t index =
        whole && gm_path_simplify(whole) ? zip_name_locate(media->archive->zip, whole, 0) : -1;
    free(whole);
    if (index >= 0)
        return media->carried_names[index];
    return gm_zip_writer_carries(media->writer, path) ? path : NULL; /* The entry had backslashes. */
}

/* ---- From folders ---- */

void gm_media_add_folder(gm_media *media, const gedmend_folder *folder)
{
    gm_buffer_add(&media->folders, folder, sizeof *folder);
    (void)needed(media, media->folders.failed ? NULL : media->folders.bytes);
}

/* A relative path that is fit for an archive stays the file's name there. */
static const char *add_file(const gm_media *media, const char *path, const gm_origin *origin)
{
    char *safe = needed(media, gm_safe_name(path));
    const bool is_fit = safe && strcmp(safe, path) == 0;
    free(safe);
    return add(media, is_fit ? path : origin->file.name, FIRST_NUMBER, origin);
}

static gedmend_media find_in_folder(const gm_media *media, const gedmend_folder *folder, const char *path,
                                    const char **name)
{
    gm_origin origin = {.folder = folder};
    const gedmend_lookup lookup = folder->find(folder->context, path, &origin.file);
    if (lookup == GEDMEND_LOOKUP_FAILED)
        gm_zip_writer_fail(media->writer, GEDMEND_READ_FAILED, "a folder of media could not be searched");
    else if (lookup == GEDMEND_LOOKUP_FOUND && (!origin.file.location || !origin.file.name))
        gm_zip_writer_fail(media->writer, GEDMEND_MISUSE,
                           "a folder found a file, but gave it no location or no name");
    else if (lookup == GEDMEND_LOOKUP_FOUND)
        *name = add_file(media, path, &origin);
    return lookup == GEDMEND_LOOKUP_OUTSIDE ? GEDMEND_MEDIA_OUTSIDE : GEDMEND_MEDIA_MISSING;
}

/* ---- References ---- */

/* Sets *name to the member that `path` means, or else returns why there is none. */
static gedmend_media find(const gm_media *media, const char *path, const char **name)
{
    const gedmend_folder *folders = (const gedmend_folder *)(const void *)media->folders.bytes;
    const bool may_be_archived = media->archive && path[0] != '/';
    gedmend_media verdict = may_be_archived ? GEDMEND_MEDIA_MISSING : GEDMEND_MEDIA_OUTSIDE;
    *name = may_be_archived ? find_in_archive(media, path) : NULL;
    for (size_t i = 0; i < media->folders.size / sizeof *folders && !*name && !has_failed(media); i++) {
        const gedmend_media found = find_in_folder(media, &folders[i], path, name);
        verdict = i == 0 || found == GEDMEND_MEDIA_OUTSIDE ? found : verdict;
    }
    return verdict;
}

/* NULL when out of memory. */
static const char *url_of_name(gm_media *media, const char *name)
{
    gm_buffer *url = &media->replacement;
    url->size = 0;
    gm_add_percent_encoded(url, gm_text_of(name), "/-._~");
    gm_buffer_add_char(url, '\0');
    return needed(media, url->failed ? NULL : url->bytes);
}

gedmend_media gm_media_take(void *context, const char *url, const char **new_url)
{
    gm_media *media = context;
    const char *path = NULL;
    const gm_url_kind kind = gm_url_classify(url, &path);
    if (kind != GM_URL_PATH || has_failed(media) || strlen(path) > 3 * LONGEST_PATH)
        return kind == GM_URL_WEB ? GEDMEND_MEDIA_KEPT : GEDMEND_MEDIA_OUTSIDE;
    char *decoded = needed(media, gm_url_decoded(path));
    if (!decoded)
        return GEDMEND_MEDIA_KEPT;
    /* macOS decomposes the accents in a file's name, and a download may have "%20" in it. */
    char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)decoded);
    char *decomposed = (char *)utf8proc_NFD((const utf8proc_uint8_t *)decoded);
    const char *const spellings[] = {composed, decomposed, path};
    const char *name = NULL;
    gedmend_media verdict = find(media, decoded, &name);
    for (size_t i = 0; i < GM_COUNT(spellings) && !name && !has_failed(media); i++)
        if (spellings[i] && strcmp(spellings[i], decoded) != 0)
            (void)find(media, spellings[i], &name);
    if (name && path == url && strcmp(name, decoded) == 0) {
        verdict = GEDMEND_MEDIA_KEPT;
    } else if (name) {
        *new_url = url_of_name(media, name);
        verdict = *new_url ? GEDMEND_MEDIA_PACKED : GEDMEND_MEDIA_KEPT;
    }
    free(composed);
    free(decomposed);
    free(decoded);
    return verdict;
}

void gm_media_free(gm_media *media)
{
    gm_buffer_free(&media->folders);
    free(media->base);
    free((void *)media->carried_names);
    gm_buffer_free(&media->replacement);
}
