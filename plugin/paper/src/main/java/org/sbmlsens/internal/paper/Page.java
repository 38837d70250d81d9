package org.sbmlsens.internal.paper;

/** A Markdown page in which each generated part stands between two comments that name it. */
record Page(String text) {

  /** Returns the page with another text in the named part. */
  Page with(String part, Object content) {
    String opening = "<!-- " + part + " -->\n";
    int start = text.indexOf(opening);
    int end = text.indexOf("<!-- end of " + part + " -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException("the page has no part named " + part);
    }
    String before = text.substring(0, start + opening.length());
    return new Page(before + "\n" + content.toString().strip() + "\n\n" + text.substring(end));
  }
}
