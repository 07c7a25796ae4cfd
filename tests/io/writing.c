/* How files are replaced. This program has its own fsync, to see when it is called. */
#include "support/models.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#define TARGET BINARY_DIR "/written.txt"
#define LINK BINARY_DIR "/written_link.txt"

static off_t synced_bytes;
static bool old_at_sync;
static int sync_fault;

static bool target_holds(const char *expected) {
    size_t size;
    char *text = read_whole(TARGET, &size);
    bool same = !strcmp(text, expected);
    free(text);
    return same;
}

int fsync(int descriptor) { /* NOLINT(readability-inconsistent-declaration-parameter-name) */
    struct stat file;
    synced_bytes = fstat(descriptor, &file) == 0 ? file.st_size : -1;
    old_at_sync = target_holds("old");
    errno = sync_fault;
    return sync_fault ? -1 : 0;
}

static void start_with_old_file(void) {
    FILE *file = fopen(TARGET, "w");
    CHECK(file && fputs("old", file) >= 0 && fclose(file) == 0);
    sync_fault = 0;
}

TEST(the_whole_file_is_on_the_disk_before_it_replaces_the_old) {
    start_with_old_file();
    OK(burnish_write_file(TARGET, "newer", 5, &error));
    CHECK(synced_bytes == 5 && old_at_sync);
    sync_fault = EIO;
    REFUSED(burnish_write_file(TARGET, "lost", 4, &error), "written.txt");
    CHECK(target_holds("newer"));
}

TEST(a_link_stays_a_link_and_permissions_stay) {
    struct stat file;
    start_with_old_file();
    remove(LINK);
    CHECK(symlink(TARGET, LINK) == 0 && chmod(TARGET, 0640) == 0);
    OK(burnish_write_file(LINK, "newer", 5, &error));
    CHECK(lstat(LINK, &file) == 0 && S_ISLNK(file.st_mode));
    CHECK(stat(TARGET, &file) == 0 && (file.st_mode & 0777) == 0640);
    CHECK(target_holds("newer"));
    REFUSED(burnish_check_output(LINK, (const char *[]){TARGET}, 1, &error), "written");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_whole_file_is_on_the_disk_before_it_replaces_the_old),
        cmocka_unit_test(a_link_stays_a_link_and_permissions_stay)};
    return RUN_TESTS(tests);
}
