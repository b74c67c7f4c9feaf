"""The QGIS window. settings, options, locator and toolbar load with QGIS and must stay light."""
