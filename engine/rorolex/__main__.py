from rorolex.cli import main

main()
