package org.packwright.ui;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.packwright.model.InvalidValueException;
import org.packwright.model.PieceSet;
import org.packwright.model.SolverSettings;

/** The editor of a set, as the rest of the workbench sees it. Its title names the set. */
public interface SetEditor extends IEditorPart {
    /** The property to fire when the set has been read or changed, and so {@link #canSolve()} may have. */
    int PROP_SET = 0x1000;

    /** Whether the set has been read and holds no error. Asked often, so it must be quick. */
    boolean canSolve();

    /** Why other settings than its own would not do for this set's goal, if they would not. Quick as well. */
    Optional<String> objectionTo(SolverSettings settings);

    /**
     * The set as it stands, with a cell that is being typed in.
     *
     * @throws InvalidValueException if the set holds an error
     */
    PieceSet snapshot();
}
