// Takes in the bundled core, which must be `core.js`, in UTF-16, in the folder where the compiler runs.
__asm__(
    ".pushsection .rodata\n"
    ".global host_script, host_script_end\n"
    ".hidden host_script, host_script_end\n"
    ".balign 2\n"
    "host_script: .incbin \"core.js\"\n"
    "host_script_end:\n"
    ".popsection");
