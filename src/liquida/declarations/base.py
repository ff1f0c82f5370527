"""What every declaration shares."""

from pydantic import BaseModel, ConfigDict


class Declaration(BaseModel):
    """A misspelt key in a YAML file is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
