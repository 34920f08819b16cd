"""Usage: terminal.py SHELL [ARG]... < KEYS.json

Starts an interactive shell on a pseudo-terminal, and types each string of KEYS and then Enter. The
first must make the prompt "<ready>". Prints what the screen got for each, as JSON.
"""
import fcntl, json, os, pty, select, signal, struct, sys, termios

lines = json.load(sys.stdin)
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(sys.argv[1], sys.argv[1:])
fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))


def read_until(is_done):
    seen = b""
    while not is_done(seen):
        if not select.select([terminal], [], [], 30)[0]:
            sys.exit(f"no answer after {seen!r}")
        seen += os.read(terminal, 65536)
    return seen.decode(errors="replace")


try:
    read_until(bool)
    screens = []
    for line in lines:
        # Keys that are typed ahead make zsh and fish skip a listing, so a form feed waits for one.
        keys, waits, awaited = line.partition("\f")
        os.write(terminal, keys.encode())
        listing = read_until(lambda seen: awaited.encode() in seen) if waits else ""
        os.write(terminal, b"\r")
        screens.append(listing + read_until(lambda seen: b"<ready>" in seen.partition(b"<ran>")[2]))
    json.dump(screens, sys.stdout)
finally:
    os.kill(pid, signal.SIGKILL)
