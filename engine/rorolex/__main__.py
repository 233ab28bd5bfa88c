"""Starts the command. Its imports take a tenth of a second, in which Ctrl+C must not print a traceback."""


def main() -> None:
    try:
        from rorolex import cli
    except KeyboardInterrupt:
        raise SystemExit("Stopped.") from None
    cli.main()


if __name__ == "__main__":
    main()
