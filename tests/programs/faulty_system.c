/* faulty_system locks|sync PROGRAM ARGUMENT...: runs a program as on a file system where every lock
 * gives ENOLCK, or where nothing reaches the disk. Exits with 77 where that cannot be staged. */
#include <stdlib.h>

enum { CANNOT_STAGE = 77 };

#if defined(__linux__) && defined(__LP64__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__

#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LOAD(member) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, member))
#define SKIP(value, if_equal, if_not) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, if_equal, if_not)

int main(int argc, char **argv)
{
    bool locks = argc > 1 && strcmp(argv[1], "locks") == 0;
    struct sock_filter rules[] = {
        LOAD(nr),
        SKIP(locks ? SYS_flock : SYS_fsync, 3, 0),
        SKIP(SYS_fcntl, 0, 3),
        LOAD(args[1]),
        SKIP(F_SETLK, locks ? 0 : 1, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | (locks ? ENOLCK : EIO)),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 ||
        prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0) {
        return CANNOT_STAGE;
    }
    if (argc > 2) {
        execvp(argv[2], argv + 2);
    }
    return EXIT_FAILURE;
}

#else

int main(void)
{
    return CANNOT_STAGE;
}

#endif
