# Passes hardware in. Copy it to docker-compose.override.yml, and keep the lines that you need.
# The groups are the host's numbers: getent group dialout iocard bluetooth
services:
  acquisition:
    volumes:
      # Bluetooth LE goes through the host's BlueZ.
      - /run/dbus/system_bus_socket:/var/run/dbus/system_bus_socket
    devices:
      - /dev/rfcomm0
      - /dev/comedi0
    group_add: ["20"]

  actuator:
    devices:
      - /dev/ttyUSB0
    group_add: ["20"]
