package org.packwright.ui.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.Test;
import org.packwright.model.GeneticSettings;

class PresetsTest {
    @Test
    void configurationsAndRunsComeBackAfterARestart() {
        Presets before = new Presets();
        before.remove(0);
        before.add(
                0, new Preset("big & slow", Preset.FIRST_SETTINGS.withGenetic(GeneticSettings.DEFAULT.withElite(3))));
        before.setRuns(17);
        XMLMemento state = XMLMemento.createWriteRoot("view");
        before.saveTo(state);

        Presets after = new Presets();
        after.restoreFrom(state);

        assertEquals(before.all(), after.all());
        assertEquals(17, after.runs());
    }
}
