/** From the text of a rule file to its syntax tree, with macros and lists expanded. */
@NullMarked
package org.geostow.internal.rules.syntax;

import org.jspecify.annotations.NullMarked;
