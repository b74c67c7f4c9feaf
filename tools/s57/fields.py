"""The descriptions of the fields in a cell and in a catalogue file (S-57 part 3, clause 7)."""

from __future__ import annotations

from tools.s57.iso8211 import Description

CHARACTER_SETS = {0: "   ", 1: "-A ", 2: "%/A"}

CATALOGUE_FIELD = Description(
    "CATD",
    "0001",
    "1600",
    "Catalogue directory",
    "RCNM!RCID!FILE!LFIL!VOLM!IMPL!SLAT!WLON!NLAT!ELON!CRCS!COMT",
    "(A(2),I(10),3A,A(3),4R,2A)",
)


def cell_fields(national_level: int) -> list[Description]:
    national = CHARACTER_SETS[national_level]
    return [
        Description(
            "DSID",
            "0001",
            "1600",
            "Data set identification",
            "RCNM!RCID!EXPP!INTU!DSNM!EDTN!UPDN!UADT!ISDT!STED!PRSP!PSDN!PRED!PROF!AGEN!COMT",
            "(b11,b14,2b11,3A,2A(8),R(4),b11,2A,b11,b12,A)",
        ),
        Description(
            "DSSI",
            "DSID",
            "1600",
            "Data set structure information",
            "DSTR!AALL!NALL!NOMR!NOCR!NOGR!NOLR!NOIN!NOCN!NOED!NOFA",
            "(3b11,8b14)",
        ),
        Description(
            "DSPM",
            "0001",
            "1600",
            "Data set parameter",
            "RCNM!RCID!HDAT!VDAT!SDAT!CSCL!DUNI!HUNI!PUNI!COUN!COMF!SOMF!COMT",
            "(b11,b14,3b11,b14,4b11,2b14,A)",
        ),
        Description("VRID", "0001", "1600", "Vector record identifier", "RCNM!RCID!RVER!RUIN", "(b11,b14,b12,b11)"),
        Description("VRPT", "VRID", "2600", "Vector record pointer", "*NAME!ORNT!USAG!TOPI!MASK", "(B(40),4b11)"),
        Description("SG2D", "VRID", "2500", "2-D coordinate", "*YCOO!XCOO", "(2b24)"),
        Description("SG3D", "VRID", "2500", "3-D coordinate", "*YCOO!XCOO!VE3D", "(3b24)"),
        Description(
            "FRID",
            "0001",
            "1600",
            "Feature record identifier",
            "RCNM!RCID!PRIM!GRUP!OBJL!RVER!RUIN",
            "(b11,b14,2b11,2b12,b11)",
        ),
        Description("FOID", "FRID", "1600", "Feature object identifier", "AGEN!FIDN!FIDS", "(b12,b14,b12)"),
        Description("ATTF", "FRID", "2600", "Feature record attribute", "*ATTL!ATVL", "(b12,A)", CHARACTER_SETS[1]),
        Description("NATF", "FRID", "2600", "Feature record national attribute", "*ATTL!ATVL", "(b12,A)", national),
        Description("FSPT", "FRID", "2600", "Feature to spatial pointer", "*NAME!ORNT!USAG!MASK", "(B(40),3b11)"),
    ]
