package org.netmirror.internal.options;

/** What the values of an option are. The packages choose their own types for it by this. */
public enum OptionType {
  SWITCH(Count.ONE),
  TEXT(Count.ONE),
  TEXTS(Count.REPEATED),
  /** Names, or the numbers that stand for them. */
  NAMES(Count.LIST),
  /** One of the words of the label, between which stands a |. */
  CHOICE(Count.ONE),
  CHOICES(Count.LIST),
  INTEGER(Count.ONE),
  LONG(Count.ONE),
  NUMBER(Count.ONE),
  /** A number, or one of the words of the label. */
  INTEGER_OR_CHOICE(Count.ONE),
  PATH(Count.ONE),
  PATHS(Count.REPEATED),
  /** The path of a table, or in the packages also a data frame. */
  TABLE(Count.ONE),
  TIME(Count.ONE),
  TIME_LIST(Count.LIST),
  WIDTH(Count.ONE),
  ROLES(Count.ONE),
  CONDITIONS(Count.REPEATED),
  PLUGIN(Count.ONE),
  /** A plugin, or in the packages also a function. */
  STAGE(Count.ONE),
  STAGES(Count.REPEATED);

  /** How many values an option takes. */
  public enum Count {
    ONE,
    /** One each time that it is given. */
    REPEATED,
    /** Several each time, with commas between them. */
    LIST
  }

  public final Count count;

  OptionType(Count count) {
    this.count = count;
  }

  boolean numeric() {
    return this == INTEGER || this == LONG || this == NUMBER || this == INTEGER_OR_CHOICE;
  }
}
