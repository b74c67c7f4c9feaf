"""The HTTP client as QGIS's network options have it."""

from __future__ import annotations

import threading
from urllib.parse import quote

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings

from inland_ecdis.services.fetch import Web


def qgis_web(cancelled: threading.Event | None = None) -> Web:
    """Has QGIS's proxy, and the certificate authorities that were added to QGIS. Call it on the window's thread."""
    settings = QgsSettings()
    excluded = settings.value("proxy/noProxyUrls") or []
    added = QgsApplication.authManager().databaseCAs() + QgsApplication.authManager().extraFileCAs()
    return Web(
        _proxy(settings),
        cancelled or threading.Event(),
        without_proxy=tuple(filter(None, [excluded] if isinstance(excluded, str) else excluded)),
        trusted_pem="".join(bytes(certificate.toPem()).decode("ascii") for certificate in added),
    )


def _proxy(settings: QgsSettings) -> str | None:
    kind, host, port, user, password, stored_login = (
        str(settings.value(f"proxy/{key}") or "")
        for key in ("proxyType", "proxyHost", "proxyPort", "proxyUser", "proxyPassword", "authcfg")
    )
    if not settings.value("proxy/proxyEnabled", False, type=bool) or kind == "DefaultProxy" or not host:
        return None
    if stored_login:
        login = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored_login, login, True)
        user, password = login.config("username"), login.config("password")
    scheme = "socks5" if kind == "Socks5Proxy" else "http"  # `Web` refuses the first, rather than go round it
    credentials = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    return f"{scheme}://{credentials}{host}" + (f":{port}" if port else "")
