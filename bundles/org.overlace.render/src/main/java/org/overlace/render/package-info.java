/** Pictures of fields and of models, for the workbench and the command line alike. */
@NullMarked
package org.overlace.render;

import org.jspecify.annotations.NullMarked;
