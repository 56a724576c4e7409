from .plastic.capacity import PlasticSection as PlasticSection
from .profiles import as_profile as as_profile
from .solid.section import Section as Section
from .thin.multicell import Multicell as Multicell
from .thin.section import ThinWalled as ThinWalled
