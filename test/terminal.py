"""Usage: terminal.py SHELL [ARG]... < LINES.json

Starts an interactive shell on a pseudo-terminal, and types each string of LINES and then Enter.
Prints what the screen got for each string, as a JSON list.

The first line must set the prompt to "<ready>", and every line must run a program that prints
"<ran>". A line of the form KEYS, form feed, TEXT waits for TEXT to appear before Enter is pressed:
zsh and fish skip a listing if another key is already waiting.
"""

import fcntl
import json
import os
import pty
import select
import signal
import struct
import sys
import termios

ROWS, COLUMNS = 50, 200
PATIENCE_SECONDS = 30
TERMINAL_QUERY, VT100_ANSWER = b"\x1b[0c", b"\x1b[?1;0c"


def read_until(terminal, is_done):
    seen = b""
    while not is_done(seen):
        readable, _, _ = select.select([terminal], [], [], PATIENCE_SECONDS)
        if not readable:
            sys.exit(f"no answer after {seen!r}")
        output = os.read(terminal, 65536)
        # fish 4 asks what kind of terminal this is, and waits for the answer.
        os.write(terminal, VT100_ANSWER * output.count(TERMINAL_QUERY))
        seen += output
    return seen.decode(errors="replace")


def is_back_at_prompt(seen):
    _, _, after_program = seen.partition(b"<ran>")
    return b"<ready>" in after_program


def type_line(terminal, line):
    keys, _, awaited = line.partition("\f")
    os.write(terminal, keys.encode())
    listing = read_until(terminal, lambda seen: awaited.encode() in seen)
    os.write(terminal, b"\r")
    return listing + read_until(terminal, is_back_at_prompt)


def main():
    lines = json.load(sys.stdin)
    shell, terminal = pty.fork()
    if shell == 0:
        os.execvp(sys.argv[1], sys.argv[1:])
    try:
        fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
        # The shell's first output shows that it has started and reads keys.
        read_until(terminal, lambda seen: seen != b"")
        json.dump([type_line(terminal, line) for line in lines], sys.stdout)
    finally:
        os.kill(shell, signal.SIGKILL)


main()
