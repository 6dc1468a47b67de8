package dev.scrawl.themes.regex;

/**
 * A pattern as instructions for {@link Matcher}. An instruction is its code and then the operands listed here. A guard
 * is four operands holding {@link Slots}. The first registers hold the start and end of each group.
 */
final class Program {
    /** Goes back to the latest open choice. Address zero holds one, so that it can serve as "no alternative". */
    static final int FAIL = 0;

    static final int SUCCEED = 1;
    /** Character. */
    static final int CHAR = 2;
    /** Set. */
    static final int SET = 3;
    /** Address. */
    static final int JUMP = 4;
    /** Address of the alternative, guard. Goes on if the guard allows, leaving the alternative open. */
    static final int BRANCH = 5;
    /** Set, most. Takes all it can; the next instruction decides whether any is given back. */
    static final int RUN = 6;
    /** Guard. Follows {@link #RUN}, and gives back characters until the guard allows. */
    static final int GIVE_BACK = 7;
    /** Set, guard. Takes as few as it can, for the guard to allow. */
    static final int LAZY_RUN = 8;
    /** Register, which gets the position. */
    static final int MARK = 9;
    /** Register of the mark, group. */
    static final int CAPTURE = 10;
    /** Register of the mark, address. Leaves a loop whose body matched nothing. */
    static final int JUMP_IF_STILL = 11;
    /** Register, which gets the number of open choices. */
    static final int BARRIER = 12;
    /** Register of the barrier. Closes the choices opened since. */
    static final int CUT = 13;
    /** Register of the mark. */
    static final int REWIND = 14;
    /** Register of the mark. */
    static final int REQUIRE_AT = 15;
    /** Fewest, most. Steps back, to try a look-behind from there. */
    static final int STEP_BACK = 16;
    /** Guard for the character before. */
    static final int REQUIRE_BEFORE = 17;
    /** Set, 1 if negated. */
    static final int PEEK = 18;
    /** Set, 1 if negated. */
    static final int PEEK_BEHIND = 19;
    /** Index into {@link #anchors}. */
    static final int ANCHOR = 20;
    /** Group, 1 to ignore case. */
    static final int BACK_REFERENCE = 21;
    /** Address, first register, register past the last: those that the called group uses, kept for the caller. */
    static final int CALL = 22;

    static final int RETURN = 23;

    static final int START = 1;
    static final int GUARD_SIZE = 4;
    static final int BRANCH_SIZE = 2 + GUARD_SIZE;

    final int[] code;
    final CharSet[] sets;
    final Node.Anchor[] anchors = Node.Anchor.values();
    final int groups;
    final int registers;

    Program(int[] code, CharSet[] sets, int groups, int registers) {
        this.code = code;
        this.sets = sets;
        this.groups = groups;
        this.registers = registers;
    }

    /** The register that locates the current call's saved registers; the one after it holds the return address. */
    static int callRegister(int groups) {
        return 2 * groups;
    }
}
