"""The Processing toolbox. QGIS imports these modules when it starts, so each imports its logic only when it runs."""
